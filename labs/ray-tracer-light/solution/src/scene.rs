use crate::vector::Vec3;

/// A hit this close is the surface that the ray has just left.
pub const NEAR: f64 = 1e-6;

#[derive(Debug, Clone, Copy)]
pub struct Ray {
    pub origin: Vec3,
    pub direction: Vec3,
}

#[derive(Debug)]
pub struct Sphere {
    pub centre: Vec3,
    pub radius: f64,
    pub colour: Vec3,
    /// From 0.0 for a dull surface to 1.0 for a mirror.
    pub shine: f64,
}

pub struct Scene {
    pub spheres: Vec<Sphere>,
    /// The direction towards the sun.
    pub sun: Vec3,
}

impl Sphere {
    pub fn hit(&self, ray: Ray) -> Option<f64> {
        let to_centre = self.centre - ray.origin;
        let along = to_centre.dot(ray.direction);
        let half_squared = self.radius * self.radius - (to_centre.dot(to_centre) - along * along);
        if half_squared < 0.0 {
            return None;
        }
        let half = half_squared.sqrt();
        [along - half, along + half]
            .into_iter()
            .find(|&distance| distance > NEAR)
    }
}

pub fn reflect(direction: Vec3, normal: Vec3) -> Vec3 {
    direction - 2.0 * direction.dot(normal) * normal
}

impl Scene {
    pub fn nearest(&self, ray: Ray) -> Option<(f64, &Sphere)> {
        self.spheres
            .iter()
            .filter_map(|sphere| Some((sphere.hit(ray)?, sphere)))
            .min_by(|a, b| a.0.total_cmp(&b.0))
    }

    pub fn sunlight(&self, point: Vec3, normal: Vec3) -> f64 {
        let ray = Ray {
            origin: point,
            direction: self.sun,
        };
        if self.spheres.iter().any(|sphere| sphere.hit(ray).is_some()) {
            return 0.0;
        }
        normal.dot(self.sun).max(0.0)
    }

    /// The colour that is seen along `ray`, through at most `bounces` reflections.
    pub fn trace(&self, ray: Ray, bounces: u32) -> Vec3 {
        let Some((distance, sphere)) = self.nearest(ray) else {
            let glare = ray.direction.dot(self.sun).max(0.0).powi(80);
            let sky = Vec3(0.85, 0.92, 1.0) - ray.direction.1.abs() * Vec3(0.9, 0.6, 0.1);
            return sky + glare * Vec3(4.0, 4.0, 3.0);
        };
        let point = ray.origin + distance * ray.direction;
        let normal = (point - sphere.centre).unit();
        let own = sphere.colour * (0.3 + 0.7 * self.sunlight(point, normal));
        if bounces == 0 || sphere.shine == 0.0 {
            return own;
        }
        let onward = Ray {
            origin: point,
            direction: reflect(ray.direction, normal),
        };
        own + sphere.shine * (self.trace(onward, bounces - 1) - own)
    }
}
