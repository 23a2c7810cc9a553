export const keys = {
  'key.noName': [
    'Scrieți numele persoanei care va semna cu acest certificat.',
    'Give the name of the person who will sign with this certificate.',
  ],
  'key.longName': [
    'Numele dintr-un certificat poate avea cel mult {max, plural, one {un caracter} few {# caractere} other {# de caractere}}.',
    'The name in a certificate can have at most {max, plural, one {one character} other {# characters}}.',
  ],
  'token.noSupport': [
    'Suportul pentru tokenuri (PKCS#11) nu este instalat: pachetul „koffi” lipsește sau nu funcționează pe acest sistem. Reinstalați PGL sau semnați cu un fișier .p12.',
    'Support for tokens (PKCS#11) is not installed: the “koffi” package is missing or does not run on this system. Reinstall PGL or sign with a .p12 file.',
  ],
  'token.noDriver': [
    '{module}: driverul tokenului nu a fost găsit. Instalați programul primit de la furnizorul certificatului.',
    '{module}: the token’s driver was not found. Install the software from the certificate’s provider.',
  ],
  'token.notDriver': [
    '{module}: nu este un driver PKCS#11 care poate fi încărcat aici. Un driver pe 32 de biți nu funcționează într-un program pe 64 de biți.',
    '{module}: not a PKCS#11 driver that can be loaded here. A 32-bit driver does not work in a 64-bit program.',
  ],
  'token.absent': [
    'Nu a fost găsit niciun token. Conectați tokenul și încercați din nou.',
    'No token was found. Plug the token in and try again.',
  ],
  'token.noCertificate': [
    'Certificatul de semnare ales nu se află pe niciun token conectat.',
    'The chosen signing certificate is not on any connected token.',
  ],
  'token.noPin': ['{token}: introduceți codul PIN.', '{token}: enter the PIN.'],
  'token.wrongPin': [
    '{token}: codul PIN este greșit. După câteva încercări greșite, tokenul se blochează.',
    '{token}: the PIN is wrong. A few wrong tries lock the token.',
  ],
  'token.lastTry': [
    '{token}: codul PIN este greșit. A mai rămas o singură încercare până la blocarea tokenului.',
    '{token}: the PIN is wrong. Only one try is left before the token locks.',
  ],
  'token.lockedPin': [
    '{token}: codul PIN este blocat. Pentru deblocare, adresați-vă furnizorului certificatului.',
    '{token}: the PIN is locked. Ask the certificate’s provider how to unlock it.',
  ],
  'token.expiredPin': [
    '{token}: codul PIN a expirat. Schimbați-l din programul tokenului.',
    '{token}: the PIN has expired. Change it in the token’s own software.',
  ],
  'token.noKey': [
    '{token}: certificatul este pe token, dar cheia lui de semnare lipsește.',
    '{token}: the certificate is on the token, but its signing key is not.',
  ],
  'token.failed': [
    'Driverul tokenului a răspuns cu eroarea {code} la {step}. Reconectați tokenul și încercați din nou.',
    'The token’s driver answered {step} with error {code}. Plug the token in again and retry.',
  ],
} as const;
