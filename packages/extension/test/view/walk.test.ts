import assert from 'node:assert/strict';
import { Walk } from '../../view/walk.js';

/** `u` is a step of the user's, `l` one of the library's, and a digit closes against the step of that index. */
function walkOf(steps: string): Walk {
  return new Walk(
    [...steps].map((letter) => ({
      kind: /\d/.test(letter) ? 'closing' : 'rule',
      term: '',
      description: '',
      substitution: [],
      library: letter !== 'u',
      ancestor: /\d/.test(letter) ? Number(letter) : undefined,
    })),
  );
}

function picture({ rows, row }: Walk): string {
  return rows
    .map((each) => {
      const text = { step: `${each.first}`, fold: `(${each.first}-${each.last})`, answer: 'answer' }[each.kind];
      return each === row ? `>${text}` : text;
    })
    .join(' ');
}

describe('walking through a derivation', () => {
  it('folds runs of library steps, but not the first step, a closing or its ancestor', () => {
    assert.equal(picture(walkOf('llluulll6l')), '>0 (1-2) 3 4 (5-5) 6 (7-7) 8 (9-9) answer');
  });

  it('stops at both ends', () => {
    const walk = walkOf('ull');
    walk.move(-1);
    assert.equal(picture(walk), '>0 (1-2) answer');
    walk.move(Infinity);
    assert.equal(picture(walk), '0 (1-2) >answer');
  });

  it('opens a fold, and closes it from any of its steps', () => {
    const walk = walkOf('ullul');
    walk.move(1);
    walk.setOpen(true);
    walk.move(1);
    assert.equal(picture(walk), '0 1 >2 3 (4-4) answer');
    walk.setOpen(false);
    assert.equal(picture(walk), '0 >(1-2) 3 (4-4) answer');
  });

  it('stays at its step when all library steps are shown', () => {
    const walk = walkOf('ullul');
    walk.goTo(3);
    walk.toggleLibrary();
    assert.equal(picture(walk), '0 1 2 >3 4 answer');
  });

  it('has only the answer if there is no step', () => assert.equal(picture(walkOf('')), '>answer'));
});
