import { configure } from '@heddle/core';

configure({ codegen: false });
