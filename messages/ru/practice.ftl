practice-no-such-problem = на этой странице нет такой задачи
