import { delimiter } from 'node:path';
import type { Option } from 'commander';
import { WrongCall } from '../exit.js';
import { evaluationOptions, type Settings } from '../settings.js';

export function listSettings(settings: Settings): void {
  for (const option of evaluationOptions()) {
    const value = settings[keyOf(option)];
    const text = typeof value === 'boolean' ? (value ? 'on' : 'off') : [value].flat().join(delimiter);
    console.log(option.name().padEnd(13) + (text === '' || value === Infinity ? 'none' : text));
  }
}

/** Takes `timeout 2`, `--timeout=2` and `trace on`, and also `+trace` and `-trace`, as other Curry systems do. */
export function changeSetting(settings: Settings, argument: string): void {
  const [, sign, name, text] = /^(--|[+-]?)([^\s=]*)[\s=]*(.*)$/s.exec(argument)!;
  const options = evaluationOptions();
  const option = options.find(each => each.name() === name || each.attributeName() === name);
  if (option === undefined) {
    throw new WrongCall(`There is no option ${name}. The options are ${options.map(each => each.name()).join(', ')}.`);
  }
  const value = option.parseArg === undefined ? parseSwitch(text || (sign === '-' ? 'off' : 'on')) : option.parseArg(text, undefined);
  Object.assign(settings, { [keyOf(option)]: value });
}

function parseSwitch(text: string): boolean {
  if (!/^(on|off|true|false)$/i.test(text)) throw new WrongCall('It must be on or off.');
  return /^(on|true)$/i.test(text);
}

function keyOf(option: Option): keyof Settings {
  return option.attributeName() as keyof Settings;
}
