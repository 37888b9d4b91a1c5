# 数学Ⅱの単元テスト。生徒ごとに数値が異なり、計算量はそろえてある。
version: 2
title: 単元テスト　高次方程式と微分法の応用
course: 数学Ⅱ
lang: ja
duration: 50
instructions: 答えだけでなく、途中の式も書くこと。
seed: 2学期期末
variants: 35
problems:
  - task: divide                # 組立除法。空欄ア、イ、ウ…をうめる
    degree: 3
    difficulty: easy
    scaffold: true
    points: 15
  - task: roots
    degree: 3
    text: 方程式 ${polynomial} = 0$ の実数解をすべて求めよ。
    points: 20
  - task: count                 # 増減表とグラフで数える
    method: variation
    degree: 3
    difficulty: easy
    points: 25
  - task: parameter             # 定数分離
    degree: 3
    answer: 3
    points: 40
