// Gathers the light that reaches a surface.

typedef struct {
  // What a white matte surface would show.
  real3 diffuse;
  real3 specular;
} Lighting;

INLINE LampRef lampNumber(FrameRef frame, Memory memory, int index) {
  return (LampRef)slotAddress(memory, frame->lampSlot) + index;
}

OUTLINE real shadowFactor(FrameRef frame, Memory memory, LampRef lamp, real x, real y) {
  const int page = lamp->shadowIndex / 2 * frame->shadowPageRows;
  const Duo both = gatherField(
      memory, &frame->shadows, x,
      keptWithin(y, frame->shadows.top, frame->shadows.top + frame->shadowPageRows) + (float)page);
  return mix(1.0f, lamp->shadowIndex % 2 == 0 ? both.first : both.second, lamp->shadowStrength);
}

INLINE real openness(FrameRef frame, Memory memory, Surface surface) {
  if (!frame->settings.occlusion.enable) return 1.0f;
  const real open = gatherField(memory, &frame->occlusion, surface.tracedX, surface.tracedY).first;
  return saturate(mix(1.0f, open, frame->settings.occlusion.intensity));
}

// For Display: Shadows. How much of the light that would reach the surface does.
INLINE real3 unshadowedShare(FrameRef frame, Memory memory, Surface surface) {
  real arriving = TINY;
  real total = TINY;
  for (int i = 0; i < frame->lampCount; ++i) {
    LampRef lamp = lampNumber(frame, memory, i);
    const Arrival arrival = arrivalAt(lamp, surface.position);
    const real level = fabs(luminance(splat(lamp->color))) * arrival.level;
    total += level;
    arriving += lamp->shadowStrength > 0.0f
                    ? level * shadowFactor(frame, memory, lamp, surface.tracedX, surface.tracedY)
                    : level;
  }
  return grey(arriving / total);
}

// `plain` promises that there are no shadows and no GGX.
INLINE Lighting lampLighting(FrameRef frame, Memory memory, Surface surface, Material material, bool plain) {
  Lighting sum = {grey(0.0f), grey(0.0f)};
  const real viewCosine = dot(surface.normal, surface.view);
  for (int i = 0; i < frame->lampCount; ++i) {
    LampRef lamp = lampNumber(frame, memory, i);
    Arrival arrival = arrivalAt(lamp, surface.position);
    if (!plain && lamp->shadowStrength > 0.0f)
      arrival.level *= shadowFactor(frame, memory, lamp, surface.tracedX, surface.tracedY);
    const real cosine = max(dot(surface.normal, arrival.toLight), 0.0f);
    const real lit = arrival.level * cosine;
    if (!anyOf(lit > 0.0f)) continue;
    sum.diffuse += splat(lamp->color) * lit;
    if (!frame->settings.specular.enable) continue;
    const real3 halfway = arrival.toLight + surface.view;
    if (!plain && frame->settings.specular.model == SPECULAR_MODEL_GGX) {
      sum.specular += splat(lamp->color) * lit * ggxHighlight(surface, material, unit(halfway), cosine);
    } else {
      const real along = cosine + viewCosine;
      const Halfway parts = {along, lengthSquared(halfway - surface.normal * along)};
      const mask shows = showsHighlight(parts, frame->shininess);
      if (anyOf(shows))
        sum.specular += splat(lamp->color) * pick(shows, lit * blinnPhong(parts, frame->shininess), 0.0f);
    }
  }
  return sum;
}

INLINE Lighting skyLighting(FrameRef frame, Memory memory, Surface surface, Material material) {
  GLOBAL const EnvironmentSettings* environment = &frame->settings.environment;
  Lighting sum = {grey(0.0f), grey(0.0f)};
  for (int i = 0; i < frame->skyCount; ++i) {
    SkyRef sky = (SkyRef)slotAddress(memory, frame->skySlot) + i;
    if (environment->diffuse > 0.0f)
      sum.diffuse += skyIrradiance(frame, memory, sky, surface.normal) * environment->diffuse;
    if (environment->glossy > 0.0f) sum.specular += skyGloss(frame, memory, sky, surface, material.roughness);
  }
  if (environment->glossy > 0.0f)
    sum.specular *= glossyReflectance(frame, memory, surface, material) * environment->glossy;
  return sum;
}

INLINE Lighting gatherLight(FrameRef frame, Memory memory, Surface surface, Material material) {
  Lighting sum = lampLighting(frame, memory, surface, material, false);
  const real open = openness(frame, memory, surface);
  if (frame->settings.occlusion.enable) {
    const real direct = mix(1.0f, open, frame->settings.occlusion.direct);
    sum.diffuse *= direct;
    sum.specular *= direct;
  }
  sum.diffuse += splat(frame->ambient) * open;
  if (frame->skyCount > 0) {
    const Lighting sky = skyLighting(frame, memory, surface, material);
    sum.diffuse += sky.diffuse * open;
    // A sharp reflection is blocked only by what lies in one direction, which occlusion says little about.
    sum.specular += sky.specular * mix(sqrt(open), open, material.roughness);
  }
  // Lights of negative intensity take light away, but only down to none.
  sum.diffuse = max(sum.diffuse, 0.0f);
  return sum;
}
