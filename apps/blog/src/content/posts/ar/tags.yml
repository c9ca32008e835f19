announcements:
  label: إعلانات
  description: الجديد في Explainer.
i18n:
  label: اللغات
  description: ما يلزم ليعمل الموقع بكل اللغات.
design:
  label: التصميم
  description: التخطيط والخطوط وCSS.
internals:
  label: من الداخل
  description: كيف يعمل Explainer من الداخل.
