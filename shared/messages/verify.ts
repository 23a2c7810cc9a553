export const verify = {
  'verify.notCertificate': [
    '{file}: nu este un fișier cu certificate (.cer, .crt, .pem sau .p7b) ori este deteriorat.',
    '{file}: not a certificate file (.cer, .crt, .pem or .p7b), or a damaged one.',
  ],
  'verify.damaged': [
    'Fișierul PDF este deteriorat și nu poate fi citit în întregime.',
    'The PDF is damaged and cannot be read in full.',
  ],

  'verify.signature.ofIn': ['semnătura „{cell}” ({signer})', 'the “{cell}” signature ({signer})'],
  'verify.signature.in': ['semnătura „{cell}”', 'the “{cell}” signature'],
  'verify.signature.of': ['semnătura aplicată de {signer}', 'the signature by {signer}'],
  'verify.signature.timeStamp': ['marca temporală aplicată de {signer}', 'the time-stamp by {signer}'],

  'verify.unreadable': [
    'Nu se poate citi {signature}: este deteriorată sau de un tip necunoscut.',
    'Cannot read {signature}: it is damaged or of an unknown kind.',
  ],
  'verify.rewritten': [
    'Fișierul a fost rescris sau deteriorat: {signature} nu îl mai acoperă așa cum trebuie.',
    'The file was rewritten or damaged: {signature} no longer covers it as it should.',
  ],
  'verify.mismatch': ['Conținutul nu mai corespunde cu {signature}.', 'The content does not match {signature}.'],
  'verify.misplaced': [
    'O semnătură a fost mutată sau copiată: {signature} nu a fost aplicată în această rubrică.',
    'A signature was moved or copied: {signature} was not made in that cell.',
  ],
  'verify.shared': ['În mai multe rubrici apare {signature}.', 'More than one cell holds {signature}.'],
  'verify.removed': ['Din document a fost înlăturată {signature}.', 'The document no longer shows {signature}.'],

  'verify.after': ['După {signature}, {change}.', 'After {signature}, {change}.'],
  'verify.change.drawing': [
    'a fost modificat conținutul {count, plural, one {paginii} few {paginilor} other {paginilor}} {pages}',
    'the content of {count, plural, one {page} other {pages}} {pages} was changed',
  ],
  'verify.change.annotations': [
    'au fost adăugate, modificate sau șterse adnotări ori câmpuri pe {count, plural, one {pagina} few {paginile} other {paginile}} {pages}',
    'annotations or fields were added, changed or removed on {count, plural, one {page} other {pages}} {pages}',
  ],
  'verify.change.pageCount': [
    'numărul de pagini s-a schimbat din {was} în {is}',
    'the number of pages went from {was} to {is}',
  ],
  'verify.change.pages': [
    'paginile au fost înlocuite, reordonate sau modificate',
    'the pages were replaced, reordered or changed',
  ],
  'verify.change.attachment': [
    'un fișier atașat a fost înlocuit, adăugat sau șters',
    'an attachment was replaced, added or removed',
  ],
  'verify.change.signature': [
    'semnătura din rubrica „{cell}” sau aspectul ei a suferit modificări',
    'the signature in the “{cell}” cell, or its appearance, was changed',
  ],
  'verify.change.cell': [
    'rubrica „{cell}” a fost mutată, modificată sau ștearsă',
    'the “{cell}” cell was moved, changed or removed',
  ],
  'verify.change.form': [
    'formularul a fost modificat, de exemplu printr-un câmp nou care poate acoperi desenul',
    'the form was changed, for example by a new field that may cover the drawing',
  ],
  'verify.change.properties': [
    'au fost modificate proprietățile documentului, cum ar fi titlul',
    'the document’s properties, such as its title, were changed',
  ],
  'verify.change.settings': [
    'au fost modificate setările sau acțiunile documentului',
    'the document’s settings or actions were changed',
  ],
  'verify.change.bytes': [
    'la fișier au fost adăugate date care nu țin de o semnătură',
    'bytes that belong to no signature were appended to the file',
  ],
  'verify.change.unreadable': [
    'la fișier a fost adăugată o parte care nu poate fi citită',
    'a part that cannot be read was appended to the file',
  ],
} as const;
