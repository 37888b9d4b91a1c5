practice-no-such-problem = このページにその問題はありません
