"""What calculators share: fields, the base form, notices, and putting a query to one."""
