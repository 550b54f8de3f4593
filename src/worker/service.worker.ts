import { expose } from 'comlink';
import * as service from '../kotlin/service';

expose(service);
