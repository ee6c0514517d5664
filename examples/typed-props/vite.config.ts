import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import vueTypes from 'vue-types/vite'

export default defineConfig({
  plugins: [vue(), vueTypes({ typedProps: true })],
  resolve: { alias: { '@': fileURLToPath(new URL('./src', import.meta.url)) } },
})
