export interface Order {
  id: number
  state: 'open' | 'paid'
  customer: { name: string; email?: string }
}

/** The mock API is the file `public/api/orders.json`. The compiler cannot see what it holds. */
export async function fetchOrders(): Promise<Order[]> {
  const response = await fetch('/api/orders.json')
  return response.json()
}
