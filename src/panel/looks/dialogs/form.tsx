import { type ReactNode, useState } from 'react';
import { type Look, MAX_NAME_LENGTH, parseTags } from '../../../model/looks';
import { Field, TextField } from '../../components';
import { messageOf, useSession } from '../../state';

type About = Pick<Look, 'name' | 'tags' | 'description'>;

/** A look's name, tags and description: the fields for them, and what they hold. */
export function useAboutFields(initial: About): [ReactNode, About] {
  const [name, setName] = useState(initial.name);
  const [tags, setTags] = useState(initial.tags.join(', '));
  const [description, setDescription] = useState(initial.description ?? '');
  const fields = (
    <>
      <Field label="Name">
        <TextField label="Name" value={name} maxLength={MAX_NAME_LENGTH} data-autofocus onChange={setName} />
      </Field>
      <Field label="Tags">
        <TextField label="Tags" value={tags} placeholder="metal, night" onChange={setTags} />
      </Field>
      <Field label="Notes">
        <TextField label="Notes" value={description} maxLength={1000} onChange={setDescription} />
      </Field>
    </>
  );
  return [fields, { name: name.trim(), tags: parseTags(tags), description: description.trim() || undefined }];
}

interface Submission {
  readonly error?: string;
  readonly busy: boolean;
  readonly submit: (action: () => Promise<void>) => void;
}

/** Closes a dialog when its action succeeds. On failure it stays open with the reason, so nothing typed is lost. */
export function useSubmission(onClose: () => void): Submission {
  const { run } = useSession();
  const [state, setState] = useState<Omit<Submission, 'submit'>>({ busy: false });
  const submit = (action: () => Promise<void>): void => {
    setState({ busy: true });
    void run(() =>
      action().then(onClose, (error: unknown) => setState({ busy: false, error: messageOf(error) })),
    );
  };
  return { ...state, submit };
}
