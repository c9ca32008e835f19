# Crowdin's CLI and GitHub action read this. The manual's page "Translation workflows" explains it.
project_id_env: CROWDIN_PROJECT_ID
api_token_env: CROWDIN_PERSONAL_TOKEN
preserve_hierarchy: true

files:
  - source: /i18n/en/**/*.json
    translation: /i18n/%two_letters_code%/**/%original_file_name%
    type: chrome
    skip_untranslated_strings: true
    # Two letters cannot tell these apart.
    languages_mapping: &folders
      two_letters_code:
        pt-BR: pt-BR
        pt-PT: pt-PT
        zh-CN: zh-CN
        zh-TW: zh-TW

  # Repeat these two entries for each project and version that is translated.
  - source: /apps/docs/src/content/docs/explainer/default/en/**/*.md*
    translation: /apps/docs/src/content/docs/explainer/default/%two_letters_code%/**/%original_file_name%
    skip_untranslated_files: true
    languages_mapping: *folders
  - source: /apps/docs/src/content/docs/explainer/default/en/**/_meta.json
    translation: /apps/docs/src/content/docs/explainer/default/%two_letters_code%/**/%original_file_name%
    skip_untranslated_files: true
    languages_mapping: *folders

  - source: /apps/blog/src/content/posts/en/**/*.md*
    translation: /apps/blog/src/content/posts/%two_letters_code%/**/%original_file_name%
    skip_untranslated_files: true
    languages_mapping: *folders

  - source: /apps/website/src/content/pages/en/**/*.md*
    translation: /apps/website/src/content/pages/%two_letters_code%/**/%original_file_name%
    skip_untranslated_files: true
    languages_mapping: *folders
