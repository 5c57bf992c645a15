import assert from 'node:assert/strict';
import { type AnswerDerivation, derivationRequest } from '../../src/messages.js';
import { useClient, type TestDocument } from '../support/client.js';
import { evaluated, lensTitles, patient, positionOf, streams } from './support.js';

describe('derivations', () => {
  const capabilities = {
    workspace: { inlayHint: { refreshSupport: true } },
    experimental: { cocurry: { derivationView: true } },
  };
  const client = useClient({ capabilities, initializationOptions: patient });
  const derive = (document: TestDocument, answer = 0) =>
    client().request<AnswerDerivation & { problem?: string }>(derivationRequest, {
      uri: document.uri,
      position: positionOf(document, '?-'),
      answer,
    });

  it('have a lens once there is an answer', async () => {
    const document = await evaluated(client(), '?- 1\n?- failed\n?- return 1 :: IO Int');
    assert.equal(
      (await lensTitles(document)).join(),
      'Evaluate goal,Show derivation,Clear,Evaluate goal,Clear,Evaluate goal,Clear',
    );
  });

  it('give each step its rule, and a closing step its ancestor', async () => {
    const document = client().open(`${streams}?- zip ones twos`);
    const { steps, places, answers } = await derive(document);
    assert.deepEqual(answers, ['y {y -> 1:2:y}']);
    const closing = steps.find(({ kind }) => kind === 'closing')!;
    assert.deepEqual(places[closing.place!], { uri: document.uri, line: 3, label: 'line 4', text: 'zip _ _ ~> {_}' });
    assert.equal(places[steps[closing.ancestor!].place!].line, 2);
  });

  it('are of the answer that is asked for', async () => {
    const document = await evaluated(client(), 'coin = 0\ncoin = 1\ncoin = 2\n?- coin');
    const { steps, places, answers, answer } = await derive(document, 1);
    assert.deepEqual([answers, answer], [['0', '1', '2'], 1]);
    assert.equal(places[steps[0].place!].text, 'coin = 1');
  });

  it('say why there is none', async () => {
    assert.match((await derive(client().open('?- failed'))).problem!, /no value/);
    assert.match((await derive(client().open('?- print 1'))).problem!, /repeat its effects/);
    assert.match((await derive(client().open('?- Missing'))).problem!, /Missing/);
  });
});
