/** Rejects if the data is damaged, or inflates to more than `mostBytes`. */
export async function inflate(
  data: Uint8Array<ArrayBuffer>,
  format: CompressionFormat,
  mostBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > mostBytes) controller.error();
      else controller.enqueue(chunk);
    },
  });
  const stream = new Blob([data]).stream().pipeThrough(new DecompressionStream(format)).pipeThrough(limit);
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
