"""The design model of an integral storage collector (Lindsay 1983, chapter 3).

It works on a cross-section, and every heat flow in it is for one square metre of aperture.

    entry      what the dossier says of geometry and materials
    section    the cross-section and its shape factors
    covers     the beam through the covers
    rays       the beam from the aperture to the tank
    radiosity  diffuse radiation, of sunlight and of heat
    sunlight   where the sunlight is absorbed
    network    the temperatures of the parts, and the tank's loss
    weather    a day as the model takes it
    tank       the tank through a day, with draws
    method     the method, with its `facts` and `plots`
"""
