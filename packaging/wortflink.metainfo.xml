<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.wortflink.Wortflink</id>
  <metadata_license>MIT</metadata_license>
  <project_license>(MIT OR Apache-2.0) AND CC-BY-SA-4.0 AND OFL-1.1</project_license>
  <name>Wortflink</name>
  <summary>Write and speak German with few presses</summary>
  <summary xml:lang="de">Deutsch schreiben und sprechen mit wenigen Tastendrücken</summary>
  <description>
    <p>
      Wortflink lets people who cannot speak and can barely move write and say German with as few
      presses as possible. It predicts words, builds compounds part by part, and learns from what
      its user writes.
    </p>
    <p xml:lang="de">
      Mit Wortflink schreiben und sprechen Menschen, die nicht sprechen und sich kaum bewegen
      können, mit möglichst wenigen Tastendrücken. Es sagt Wörter vorher, setzt lange Wörter aus
      ihren Teilen zusammen und lernt aus dem, was man schreibt.
    </p>
    <p>
      It is worked by keyboard, touch, one or two switches, or a head or eye pointer. It runs
      offline and sends nothing off the machine.
    </p>
    <p xml:lang="de">
      Bedient wird es mit Tastatur, Touchscreen, einem oder zwei Tastern oder einer Kopf- oder
      Augensteuerung. Es braucht kein Internet, und nichts verlässt den Rechner.
    </p>
  </description>
  <launchable type="desktop-id">wortflink.desktop</launchable>
  <provides>
    <binary>wortflink</binary>
  </provides>
  <supports>
    <control>keyboard</control>
    <control>pointing</control>
    <control>touch</control>
  </supports>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="@VERSION@" date="@DATE@"/>
  </releases>
</component>
