export interface User {
  name: string;
  role: 'admin' | 'guest';
}
export interface Row {
  id: number;
}
export declare class NotFound extends Error {
  path: string;
}
export declare class Denied extends Error {
  user: string;
}
export declare class ApiError extends Error {
  status: number;
}
export declare function isApiError(reason: unknown): reason is ApiError;
export declare const p: Promise<User>;
export declare const rows: Promise<Row[]>;
export declare const guest: User;
