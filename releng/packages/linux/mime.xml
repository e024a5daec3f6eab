<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pcenter-study">
    <comment>PCenter study</comment>
    <sub-class-of type="application/xml"/>
    <icon name="pcenter"/>
    <glob pattern="*.pcenter"/>
  </mime-type>
</mime-info>
