import { re } from 'regexp-algebra/mini';

// Like Regex+, it refuses a part whose i differs from the template's.
export const setting = re`^${'a.b'}=(?<n>\d+)${/[a-fA-F]+/}$`;
