-- The addresses that an invoice prints, each empty if it was not known. They are null on an invoice from before there were
-- any, and on one that an older replica issues, and such an invoice keeps the PDF that it had.
alter table invoice_batch add column issuer_address text;
alter table invoice add column party_address text;
