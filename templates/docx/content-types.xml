<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{#- What kind each part of a Word file is. #}
{%- set word = "application/vnd.openxmlformats-officedocument.wordprocessingml" %}
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
  <Default Extension="xml" ContentType="application/xml"/>
  {%- if logo %}
  <Default Extension="{{ logo }}" ContentType="image/{{ logo }}"/>
  {%- endif %}
  <Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>
  <Override PartName="/word/document.xml" ContentType="{{ word | safe }}.document.main+xml"/>
  <Override PartName="/word/styles.xml" ContentType="{{ word | safe }}.styles+xml"/>
  <Override PartName="/word/settings.xml" ContentType="{{ word | safe }}.settings+xml"/>
  <Override PartName="/word/fontTable.xml" ContentType="{{ word | safe }}.fontTable+xml"/>
  {%- if has_header %}
  <Override PartName="/word/header.xml" ContentType="{{ word | safe }}.header+xml"/>
  {%- endif %}
  {%- for number in footers %}
  <Override PartName="/word/footer{{ number }}.xml" ContentType="{{ word | safe }}.footer+xml"/>
  {%- endfor %}
</Types>
