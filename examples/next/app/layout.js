export const metadata = { title: 'remark-euler' }

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body style={{ maxWidth: '45em', margin: 'auto', fontFamily: 'system-ui, sans-serif' }}>{children}</body>
    </html>
  )
}
