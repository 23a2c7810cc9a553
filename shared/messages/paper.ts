// What is printed around the sheet, and the workbook of its tables.
export const paper = {
  'draft.stamp': [
    'PROIECT: planul are {errors, plural, one {o eroare} few {# erori} other {# de erori}}; vezi lista de jos',
    'DRAFT: the plan has {errors, plural, one {one error} other {# errors}}; see the list below',
  ],
  'draft.short': [
    'PROIECT, cu {errors, plural, one {o eroare} few {# erori} other {# de erori}}',
    'DRAFT, with {errors, plural, one {one error} other {# errors}}',
  ],
  'draft.list': ['Erorile din cauza cărora planul este numai un proiect', 'The errors that make the plan only a draft'],

  'copies.title': ['Exemplare (art. 13(1))', 'Copies (art. 13(1))'],
  'copies.number': ['Exemplarul {copy}', 'Copy {copy}'],
  'copies.ofThree': ['{copy} din 3', '{copy} of 3'],
  'copies.1': ['pentru stația de cale ferată', 'for the station'],
  'copies.2': [
    'pentru compartimentul teritorial de exploatare și acces infrastructură',
    'for the regional operations and infrastructure access office',
  ],
  'copies.3': [
    'pentru compartimentul central de exploatare și acces infrastructură',
    'for the central operations and infrastructure access office',
  ],

  'paper.check': ['100 mm = 100 de minute', '100 mm = 100 minutes'],
  'paper.noScaling': [
    'Tipăriți la dimensiunea reală (100%), fără încadrare în pagină. Bara alăturată trebuie să măsoare 100 mm.',
    'Print at actual size (100%), without fitting to the page. The bar beside this must measure 100 mm.',
  ],
  'paper.fingerprint': ['Amprenta planului (SHA-256): {short}', 'Fingerprint of the plan (SHA-256): {short}'],
  'paper.attachment': [
    'Planul din care a fost desenată planșa; se deschide cu PGL',
    'The plan that the sheet was drawn from; PGL opens it',
  ],
  'paper.fold': ['pliul {number}', 'fold {number}'],
  'paper.page': ['Pagina {number} din {count}', 'Page {number} of {count}'],
  'paper.revision': ['Revizia {revision}', 'Revision {revision}'],
  'paper.key': ['Asamblare', 'Key'],
  'paper.joining': [
    'Fiecare pagină are orele și numele rândurilor ei. Ca să refaceți planșa, tăiați paginile pe linia întreruptă din stânga și de sus, apoi lipiți-le peste vecine, în ordinea de mai jos, cu crucile suprapuse. Paginile vecine au în comun o fâșie de 10 mm. Semnăturile sunt în cartuș, pe ultima pagină.',
    'Each page has its hours and the names of its rows. To make up the sheet, cut the pages along the dashed lines at the left and the top, and paste them over their neighbours, in the order below, cross on cross. Neighbours share a strip of 10 mm. The signatures are in the title block, on the last page.',
  ],
  'paper.names': ['Schema și liniile', 'Schematic and lines'],
  'paper.hours': ['Orele {from}–{to}', 'Hours {from}–{to}'],
  'paper.table': ['Tabelul staționării', 'Dwell table'],
  'paper.legend': ['Legenda, formulele', 'Legend, formulas'],
  'paper.errors': ['Erorile', 'Errors'],
  'paper.part': ['Fila {name}', 'Part {name}'],
  'paper.titleBlock': ['Cartușul', 'Title block'],

  'workbook.dwell': ['Staționare', 'Dwell'],
  'workbook.locomotives': ['Locomotive', 'Locomotives'],
  'workbook.value': ['Valoarea', 'Value'],
  'workbook.article': ['Articolul', 'Article'],
  'workbook.workMinutes': [
    'Ts: manevre, mersuri izolate și timpi ostili (min)',
    'Ts: shunting, light runs and hostile times (min)',
  ],
  'workbook.servicingMinutes': ['T echipare, pe locomotivă (min)', 'T servicing, per locomotive (min)'],
  'workbook.required': ['N = Ts / (1440 − T echipare)', 'N = Ts / (1440 − T servicing)'],
  'workbook.whole': ['N, rotunjit în sus', 'N, rounded up'],
} as const;
