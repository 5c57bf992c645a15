/** What is false or undefined is left out. A string is always text, never markup. */
export type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

export function button(className: string, label: string, title: string, action: () => void): HTMLButtonElement {
  const onclick = (event: Event): void => {
    event.stopPropagation();
    action();
  };
  return element('button', { className, title, onclick }, label);
}
