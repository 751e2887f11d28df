// Highlights. A light's level is what a white matte surface facing it shows, so a BRDF is multiplied by pi.

// 1 - cosine of the angle between two unit vectors, without the cancellation that ruins sharp highlights.
INLINE real versine(real3 a, real3 b) { return 0.5f * lengthSquared(a - b); }

// The halfway vector as its parts along and across the normal, which spares normalising it.
typedef struct {
  real along, acrossSquared;
} Halfway;

// The cosine of the vector's angle from the normal is exp(-atanh(acrossSquared / this)).
INLINE real atanhDivisor(Halfway halfway) {
  return halfway.acrossSquared + (TINY + (2.0f * halfway.along) * halfway.along);
}

// Past exp(-16) there is nothing left to see, and that is most of any picture.
INLINE mask showsHighlight(Halfway halfway, float shininess) {
  return halfway.acrossSquared * (shininess * (1.0f / 16.0f)) < atanhDivisor(halfway);
}

// Blinn 1977, with a peak of 1: that cosine to a power.
INLINE real blinnPhong(Halfway halfway, float shininess) {
  if (RARELY(shininess < 12.0f)) {
    const real alongSquared = squared(halfway.along) + TINY;
    return pick(halfway.along > 0.0f,
                power(alongSquared / (alongSquared + halfway.acrossSquared), 0.5f * shininess), 0.0f);
  }
  // A highlight this narrow has faded out before the series' error reaches 1e-5.
  const real u = halfway.acrossSquared / atanhDivisor(halfway);
  const real u2 = u * u;
  return exp2(u * (-1.44269504f * shininess) *
              (1.0f + u2 * (1.0f / 3.0f) + u2 * u2 * (0.2f + u2 * (1.0f / 7.0f))));
}

// The floor keeps a point light's mirror image finite.
INLINE real ggxAlphaSquared(real roughness) { return squared(max(squared(roughness), 0.002f)); }

// Walter et al. 2007, times pi.
INLINE real ggxDistribution(real3 normal, real3 halfway, real alphaSquared) {
  const real t = min(versine(normal, halfway), 1.0f);
  return alphaSquared / squared(alphaSquared + t * (2.0f - t) * (1.0f - alphaSquared));
}

// Smith's masking for one direction is 2 * cosine / this.
INLINE real smithDenominator(real cosine, real alphaSquared) {
  return cosine + sqrt(alphaSquared + (1.0f - alphaSquared) * cosine * cosine);
}

// Schlick 1994: reflectance = F0 + (1 - F0) * this.
INLINE real schlickWeight(real cosine) {
  const real t = saturate(1.0f - cosine);
  return squared(squared(t)) * t;
}

// Reflectance facing the light: 4 % for a dielectric, and the base color for a metal.
INLINE real3 facingReflectance(Material material) {
  return mix(grey(0.04f), material.albedo, material.metalness);
}

INLINE real3 ggxHighlight(Surface surface, Material material, real3 halfway, real lightCosine) {
  const real alphaSquared = ggxAlphaSquared(material.roughness);
  const real lobe =
      ggxDistribution(surface.normal, halfway, alphaSquared) /
      (smithDenominator(lightCosine, alphaSquared) * smithDenominator(surface.facing, alphaSquared));
  return mix(facingReflectance(material), grey(1.0f), schlickWeight(dot(surface.view, halfway))) * lobe;
}

INLINE Term specularTerm(FrameRef frame, Memory memory, Surface surface, real3 highlights) {
  GLOBAL const SpecularSettings* specular = &frame->settings.specular;
  real amount = specular->intensity;
  // Adding no highlight changes nothing, whatever the map holds.
  const bool shows =
      specular->blend != BLEND_ADD || anyOf(max(max(highlights.x, highlights.y), highlights.z) > 0.0f);
  if (isPresent(&frame->specularMap.map.pixels) && shows) {
    amount *= max(luminance(sampleDecal(memory, &frame->specularMap, surface.x, surface.y).rgb), 0.0f);
  }
  return term(highlights * splat(specular->color), amount);
}
