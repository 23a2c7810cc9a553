// Files in and out, by the only means that both hosts give: file inputs and downloads.
import { safeFileName } from '../../shared/files/names.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';

const DOWNLOAD_LIFE_MS = 60_000;

/** Timetables and tables. */
export const TRAIN_FILES = ['.xml', '.zip', '.xlsx', '.xls', '.ods', '.csv', '.tsv', '.txt'];

function choose(options: { accept?: string; multiple?: boolean; webkitdirectory?: boolean }): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file' }, options);
    input.onchange = input.oncancel = (): void => resolve([...(input.files ?? [])]);
    input.click();
  });
}

export const chooseFiles = (accept: string, multiple = false): Promise<File[]> => choose({ accept, multiple });
export const chooseFolder = (): Promise<File[]> => choose({ webkitdirectory: true });

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}

export function downloadAs(content: BlobPart, name: string, extension: string): void {
  download(new File([content], safeFileName(name, extension), { type: 'application/octet-stream' }));
}

export function downloadPlan(plan: Plan, name: string): void {
  downloadAs(writePlan(plan), name, 'pgl');
}

/** A file as the back end takes it inside JSON. */
export interface Upload {
  name: string;
  base64: string;
}

export function upload(file: File): Promise<Upload> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve({ name: file.name, base64: String(reader.result).split('base64,')[1] ?? '' });
    reader.onerror = (): void => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
