<script setup lang="ts">
import type { Order } from '@/api'

defineProps<{ orders: Order[] }>()
</script>

<template>
  <table>
    <tbody>
      <tr v-for="order in orders" :key="order.id">
        <td>{{ order.id }}</td>
        <td>{{ order.customer.name }}</td>
        <td>{{ order.state }}</td>
      </tr>
    </tbody>
  </table>
</template>
