// The run's data: inside the page in report.html, fetched from the server in `hypermol view`.

export const run = JSON.parse(document.getElementById("run").textContent);

/** Asks the server; `body`, if given, is posted as JSON. A refusal throws with its reason. */
export async function ask(path, body) {
  const headers = { "Content-Type": "application/json" };
  const options = body && {
    method: "POST",
    headers,
    body: JSON.stringify({ ...body, stamp: run.stamp }),
  };
  const response = await fetch(path, options).catch(() => {
    throw new Error("The server does not answer. Is hypermol view still running?");
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

function decode(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text).buffer;
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes.buffer;
}

/** The rows of a block that viewer/payload.py packed: row i is `scales[i] * rows[i]`. */
export function unpack(buffer, { rows, length, bits }) {
  const Integers = { 8: Int8Array, 16: Int16Array, 32: Int32Array }[bits];
  const row = (_, i) => new Integers(buffer, 4 * rows + (i * length * bits) / 8, length);
  return { scales: new Float32Array(buffer, 0, rows), rows: Array.from({ length: rows }, row) };
}

export async function loadBlock(block, stamp = run.stamp) {
  const buffer = run.served
    ? await (await ask(`block/${stamp}/${block.id}`)).arrayBuffer()
    : decode(document.getElementById(block.id).textContent);
  return unpack(buffer, block);
}

/** The weighted sum of a block's rows, from row `first` on. */
export function combine({ scales, rows }, weights, first = 0) {
  const sum = new Float32Array(rows[0].length);
  weights.forEach((weight, q) => {
    if (weight === 0) return;
    const factor = weight * scales[first + q];
    const row = rows[first + q];
    for (let i = 0; i < sum.length; i++) sum[i] += factor * row[i];
  });
  return sum;
}
