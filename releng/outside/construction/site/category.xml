<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="org.capwright.gregory"><category name="constructions"/></bundle>
  <bundle id="com.example.tools"><category name="constructions"/></bundle>
  <category-def name="constructions" label="Constructions for Capwright"/>
</site>
