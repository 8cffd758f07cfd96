/** A user's text as a file name that every system accepts and that names no other folder. */
export function safeFileName(text: string): string {
  const plain = [...text.replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ')]
    .slice(0, 100)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  return plain === '' || /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(plain) ? `_${plain}` : plain;
}
