host-no-chance = シードを選べませんでした：{ $cause }
