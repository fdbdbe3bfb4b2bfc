const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

export const iframeSnippet = (link: string, title: string, height: number): string =>
  `<iframe src="${escaped(link)}" title="${escaped(title)}" width="100%" height="${height}" style="border: 1px solid #dfe3ea; border-radius: 12px" loading="lazy" allowfullscreen></iframe>`;
