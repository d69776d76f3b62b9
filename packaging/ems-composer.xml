<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ems-document+json">
    <comment>EMS message</comment>
    <comment xml:lang="de">EMS-Nachricht</comment>
    <comment xml:lang="es">Mensaje EMS</comment>
    <comment xml:lang="fr">Message EMS</comment>
    <sub-class-of type="application/json"/>
    <icon name="ems-composer"/>
    <glob pattern="*.ems.json"/>
  </mime-type>
</mime-info>
