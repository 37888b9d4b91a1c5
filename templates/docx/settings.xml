<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{#- Hyphenation, equations, and the rules of layout of Word 2013 and later. Word insists on this order. #}
<w:settings xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math">
  <w:defaultTabStop w:val="567"/>
  {%- if language == "ja-JP" %}
  <w:characterSpacingControl w:val="compressPunctuation"/>
  {%- else %}
  <w:autoHyphenation/>
  <w:characterSpacingControl w:val="doNotCompress"/>
  {%- endif %}
  <w:compat>
    <w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>
  </w:compat>
  <m:mathPr>
    <m:mathFont m:val="Cambria Math"/>
    <m:brkBin m:val="{% if repeats_sign %}repeat{% else %}before{% endif %}"/>
    <m:brkBinSub m:val="--"/>
    <m:dispDef/>
    <m:lMargin m:val="0"/>
    <m:rMargin m:val="0"/>
    <m:defJc m:val="left"/>
  </m:mathPr>
</w:settings>
