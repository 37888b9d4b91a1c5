// @ts-check
// Files on their way in and out. In JSON their bytes are Base64.

/** @typedef {{file: string, data: string}} Upload */

/** One byte past the largest of the program's limits is enough for it to refuse a file. */
const MOST_BYTES = 32 * 2 ** 20 + 1;
/** A browser needs the address only until the download has begun. */
const ADDRESS_MILLISECONDS = 60_000;

/** @param {string} file @param {Blob} blob @returns {Promise<Upload>} */
export function upload(file, blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ file, data: String(reader.result).split("base64,")[1] ?? "" });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob.slice(0, MOST_BYTES));
  });
}

/** @param {string} data @returns {Blob} */
export function fromBase64(data) {
  const text = atob(data);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Blob([bytes]);
}

/** @param {string} name @param {Blob} contents */
export function download(name, contents) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_MILLISECONDS);
}
