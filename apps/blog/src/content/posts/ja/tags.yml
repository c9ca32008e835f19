announcements:
  label: お知らせ
  description: Explainerの最新情報。
i18n:
  label: 言語
  description: サイトをあらゆる言語に対応させるために必要なこと。
design:
  label: デザイン
  description: レイアウト、文字組み、CSS。
internals:
  label: 内部の仕組み
  description: Explainerの内部の動作。
