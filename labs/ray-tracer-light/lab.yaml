title: Shadows and mirrors
level: hard
minutes: 25
task: |
  Finish four functions in `src/scene.rs`, then press Run. Every direction and normal that they are given has a
  length of 1.

  - `Sphere::hit(&self, ray: Ray) -> Option<f64>` is the distance along the ray to the first place where it meets the
    sphere's surface. Only distances greater than `NEAR` count, so a ray that starts inside the sphere hits its far side.
    Use the formula from the lesson, in which `·` is `dot`:
    - `to_centre = centre - ray.origin`
    - `along = to_centre · ray.direction`
    - `half_squared = radius² - (to_centre · to_centre - along²)`

    The ray misses if `half_squared` is negative. Otherwise the distances are `along` minus and plus its square root.
  - `Scene::nearest(&self, ray: Ray) -> Option<(f64, &Sphere)>` gives the closest hit among all the spheres, and its sphere.
  - `Scene::sunlight(&self, point: Vec3, normal: Vec3) -> f64` is `normal.dot(self.sun)`, but never below 0.0. It is 0.0 if a
    ray from `point` in the direction `self.sun` hits any sphere.
  - `reflect(direction: Vec3, normal: Vec3) -> Vec3` is `direction` minus `normal` scaled by twice `direction · normal`.
hints:
  - In `hit`, try the smaller distance first, and the larger only if the smaller is not greater than `NEAR`.
  - '`filter_map` turns the spheres into pairs of a distance and a sphere. Floats are not `Ord`, so take the least with
    `min_by(|a, b| a.0.total_cmp(&b.0))`.'
  - '`sunlight` builds `Ray { origin: point, direction: self.sun }`, and asks whether `any` sphere is hit by it. If none
    is, the answer is `normal.dot(self.sun).max(0.0)`.'
explanation: |
  One question, "what does this ray hit?", does all the work. Asked from the eye it finds what is visible. Asked towards
  the sun it finds shadows, and asked along a reflected direction it makes a mirror.

  A shadow needs any hit and not the nearest, so `any` can stop at the first sphere that it finds. Nothing in these
  functions allocates: a `Vec3` and a `Ray` are copied, and a `Sphere` is borrowed. Set `NEAR` to 0.0 and run it again,
  to see the speckles that it prevents.
locked: [src/picture.rs, src/vector.rs]
