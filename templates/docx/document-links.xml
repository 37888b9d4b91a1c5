<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{#- The parts that the body of a Word file refers to. #}
{%- set kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships" %}
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
  <Relationship Id="styles" Type="{{ kind | safe }}/styles" Target="styles.xml"/>
  <Relationship Id="settings" Type="{{ kind | safe }}/settings" Target="settings.xml"/>
  <Relationship Id="fonts" Type="{{ kind | safe }}/fontTable" Target="fontTable.xml"/>
  {%- if logo %}
  <Relationship Id="logo" Type="{{ kind | safe }}/image" Target="media/logo.{{ logo }}"/>
  {%- endif %}
  {%- if has_header %}
  <Relationship Id="header" Type="{{ kind | safe }}/header" Target="header.xml"/>
  {%- endif %}
  {%- for number in footers %}
  <Relationship Id="footer{{ number }}" Type="{{ kind | safe }}/footer" Target="footer{{ number }}.xml"/>
  {%- endfor %}
</Relationships>
