practice-no-such-problem = this page has no such problem
