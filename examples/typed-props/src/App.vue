<script setup lang="ts">
import { onMounted, ref } from 'vue'
import { fetchOrders, type Order } from '@/api'
import OrderTable from '@/components/OrderTable.vue'

const orders = ref<Order[]>([])
onMounted(async () => (orders.value = await fetchOrders()))
</script>

<template>
  <h1>Orders</h1>
  <p>One row does not fit its type. The browser's console says which.</p>
  <p>Then edit <code>Order</code> in <code>src/api/index.ts</code>, and look again.</p>
  <OrderTable :orders="orders" />
</template>
