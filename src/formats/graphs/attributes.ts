/** Sets an attribute. A further value under the same name is kept apart, as `name 2`, so that it is reported if unused. */
export function addAttribute<Value>(attributes: Map<string, Value>, name: string, value: Value): void {
  const free = attributes.has(name) ? [2, attributes.size + 1].map((count) => `${name} ${count}`) : [name];
  attributes.set(free.find((other) => !attributes.has(other)) ?? free[1], value);
}
