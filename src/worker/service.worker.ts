import * as service from '../kotlin/service';
import { serve } from './batch';

service.followEdits();
serve(service);
