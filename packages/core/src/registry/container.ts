// The only module that touches tsyringe, so that a bundler which keeps it keeps the polyfill too.
import "reflect-metadata";
import { container, type DependencyContainer } from "tsyringe";

export type Container = DependencyContainer;

/** A container with no parent. A child of the global one would see the application's entries. */
export function createContainer(): Container {
  // tsyringe exports an instance of its container class, but not the class.
  const ContainerClass = container.constructor as new () => Container;
  return new ContainerClass();
}
