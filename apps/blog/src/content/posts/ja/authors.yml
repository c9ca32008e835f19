explainer:
  title: プロジェクト
  description: Explainerプロジェクトのお知らせと設計ノート。
