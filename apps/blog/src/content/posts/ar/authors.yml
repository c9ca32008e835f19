explainer:
  title: المشروع
  description: أخبار مشروع Explainer وملاحظات عن تصميمه.
