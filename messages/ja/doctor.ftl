doctor-engines = TeX エンジン：
doctor-not-found = 見つかりません
doctor-without-engine = HTML、Moodle、Canvas 用のファイルは TeX なしで作れます。
doctor-pdfs = { $engine } による PDF：
doctor-works = フォントも含めて使えます
doctor-no-font = 「{ $characters }」を含むフォントがありません
doctor-all-well = 追加でインストールするものはありません。
doctor = 組版できない言語があります
