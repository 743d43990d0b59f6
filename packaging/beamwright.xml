<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-beamwright">
    <comment>Beamwright project</comment>
    <sub-class-of type="application/zip"/>
    <icon name="beamwright"/>
    <glob pattern="*.beam"/>
  </mime-type>
</mime-info>
