export function base64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,").slice(1).at(-1) ?? ""); // empty may be "data:"
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
