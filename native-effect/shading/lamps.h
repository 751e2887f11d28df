// How much of a parallel, point or spot light arrives at a position.

typedef GLOBAL const Lamp* LampRef;

typedef struct {
  // A unit vector.
  real3 toLight;
  real inverseDistance;
  real level;
} Arrival;

INLINE real fadeWithDistance(LampRef lamp, real distanceSquared, real inverseDistance) {
  if (lamp->fade == FADE_NONE) return 1.0f;
  if (RARELY(lamp->fade == FADE_SMOOTH))
    return 1.0f - ease((distanceSquared * inverseDistance - lamp->fadeRadius) * lamp->fadeInverseLength);
  // The limit keeps a light that touches the surface finite.
  const real ratio = min(inverseDistance * lamp->fadeRadius, lamp->fade == FADE_CLAMPED_SQUARE ? 1.0f : 1e3f);
  if (lamp->fade == FADE_LINEAR) return ratio;
  return lamp->fade == FADE_CUBIC ? ratio * ratio * ratio : ratio * ratio;
}

INLINE Arrival arrivalAt(LampRef lamp, real3 position) {
  const real3 offset = splat(lamp->position) - position;
  const real distanceSquared = TINY + offset.x * offset.x + offset.y * offset.y + offset.z * offset.z;
  Arrival arrival;
  arrival.inverseDistance = rsqrt(distanceSquared);
  arrival.toLight = lamp->type == LAMP_PARALLEL ? -splat(lamp->direction) : offset * arrival.inverseDistance;
  arrival.level = fadeWithDistance(lamp, distanceSquared, arrival.inverseDistance);
  if (lamp->type == LAMP_SPOT) {
    arrival.level *=
        ease((-dot(arrival.toLight, splat(lamp->direction)) - lamp->coneCosine) * lamp->coneSharpness);
  }
  return arrival;
}
