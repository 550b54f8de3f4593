import * as service from '../kotlin/service';
import { serve } from './batch';

serve(service);
